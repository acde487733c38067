package io.busbar.settlement.explanation;

/** What a step rests on: a recorded {@link Input}, or a {@link Step} that derives a value from others. */
public sealed interface Basis permits Input, Step {}
