/** The influence of tweets, users and groups. */
@NullMarked
package org.ripplegraph.procedures.influence;

import org.jspecify.annotations.NullMarked;
