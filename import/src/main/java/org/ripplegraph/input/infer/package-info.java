/** What a table's columns mean, judged by a sample of their values and by their names. */
@NullMarked
package org.ripplegraph.input.infer;

import org.jspecify.annotations.NullMarked;
