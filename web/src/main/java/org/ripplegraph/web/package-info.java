/** The dashboard's server: a JSON API over the named queries, and the pages that draw it. */
@NullMarked
package org.ripplegraph.web;

import org.jspecify.annotations.NullMarked;
