package org.gham.platform.process;

import io.quarkus.runtime.Quarkus;
import jakarta.inject.Singleton;
import org.apache.kafka.streams.KafkaStreams;

/** Ends the process when its topology has failed, so that whatever runs it starts it afresh. */
@Singleton
final class ExitOnFailure implements KafkaStreams.StateListener {

    @Override
    public void onChange(KafkaStreams.State now, KafkaStreams.State before) {
        if (now == KafkaStreams.State.ERROR) {
            Quarkus.asyncExit(1);
        }
    }
}
