/**
 * A spark-submit job for archives that outgrow one machine. Nothing of the data's size reaches the
 * driver.
 */
@NullMarked
package org.ripplegraph.spark;

import org.jspecify.annotations.NullMarked;
