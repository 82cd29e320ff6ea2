/** What a search asks for, and the words of a text. */
@NullMarked
package org.ripplegraph.core.story;

import org.jspecify.annotations.NullMarked;
