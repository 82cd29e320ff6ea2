/** Follows a topic on Bluesky into a folder of files. docs/collect.md describes it. */
@NullMarked
package org.ripplegraph.bluesky;

import org.jspecify.annotations.NullMarked;
