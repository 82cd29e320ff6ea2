/** Results as files for other tools. */
@NullMarked
package org.ripplegraph.export;

import org.jspecify.annotations.NullMarked;
