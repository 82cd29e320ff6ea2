/** From paths to streams of UTF-8: folders, archives, compression and encodings. */
@NullMarked
package org.ripplegraph.input.source;

import org.jspecify.annotations.NullMarked;
