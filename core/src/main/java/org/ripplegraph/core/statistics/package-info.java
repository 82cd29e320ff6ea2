/** Summaries and tests for long-tailed data. */
@NullMarked
package org.ripplegraph.core.statistics;

import org.jspecify.annotations.NullMarked;
