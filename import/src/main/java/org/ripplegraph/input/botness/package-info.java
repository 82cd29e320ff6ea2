/** Bot scores: a plain table, or Botometer's outputs. */
@NullMarked
package org.ripplegraph.input.botness;

import org.jspecify.annotations.NullMarked;
