/**
 * One reader for each platform's JSON. Each record is recognised on its own, so files may mix them.
 */
@NullMarked
package org.ripplegraph.input.platform;

import org.jspecify.annotations.NullMarked;
