/**
 * Accounts that retweet together more often than chance explains. docs/coordination.md has the
 * method.
 */
@NullMarked
package org.ripplegraph.core.coordination;

import org.jspecify.annotations.NullMarked;
