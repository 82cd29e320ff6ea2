/** What every change to a store has: a request, a running job and a summary. */
@NullMarked
package org.ripplegraph.job;

import org.jspecify.annotations.NullMarked;
