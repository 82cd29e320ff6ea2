/** Tables as people save them: any delimiter, title rows, workbooks. */
@NullMarked
package org.ripplegraph.input.table;

import org.jspecify.annotations.NullMarked;
