/**
 * Feeds a study from files that grow, in small rounds between which pages and other jobs have their
 * turn.
 */
@NullMarked
package org.ripplegraph.live;

import org.jspecify.annotations.NullMarked;
