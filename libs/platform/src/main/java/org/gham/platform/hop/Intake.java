package org.gham.platform.hop;

import org.jspecify.annotations.Nullable;

/** Takes one record of one topic into its station's state. */
@FunctionalInterface
interface Intake {

    void take(byte[] key, byte @Nullable [] value, StationState state);
}
