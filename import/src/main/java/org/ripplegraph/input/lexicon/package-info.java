/** Hashtag lexicons. */
@NullMarked
package org.ripplegraph.input.lexicon;

import org.jspecify.annotations.NullMarked;
