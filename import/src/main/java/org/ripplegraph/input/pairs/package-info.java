/** Small tables of two columns: who follows whom, and which accounts are bots. */
@NullMarked
package org.ripplegraph.input.pairs;

import org.jspecify.annotations.NullMarked;
