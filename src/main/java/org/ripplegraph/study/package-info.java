/** The one door to a store, and its queue of jobs. */
@NullMarked
package org.ripplegraph.study;

import org.jspecify.annotations.NullMarked;
