/** What the browser can change: a folder of studies, their uploaded files, and their jobs. */
@NullMarked
package org.ripplegraph.workspace;

import org.jspecify.annotations.NullMarked;
