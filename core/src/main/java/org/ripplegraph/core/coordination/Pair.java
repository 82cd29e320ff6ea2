package org.ripplegraph.core.coordination;

/**
 * Two accounts: in how many cascades they were close, how many chance would give, and the chance of
 * so many.
 */
public record Pair(int account, int other, int together, double expected, double pValue) {}
