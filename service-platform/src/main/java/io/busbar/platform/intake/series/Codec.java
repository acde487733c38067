package io.busbar.platform.intake.series;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.value.Exact;
import java.util.ArrayList;
import java.util.List;

/** Packs values into bytes, so that millions of them need little memory and can wait on disk. */
public interface Codec<T> {
    Codec<Exact> EXACT = new Codec<>() {
        @Override
        public void write(Exact value, Packed out) {
            out.putNumber(value);
        }

        @Override
        public Exact read(Packed in) {
            return requireNonNull(in.takeNumber());
        }
    };

    void write(T value, Packed out);

    T read(Packed in);

    /** For one collector of values of which files hold few: they stay on the heap as they are. */
    static <T> Codec<T> onHeap() {
        List<T> held = new ArrayList<>();
        return new Codec<>() {
            @Override
            public void write(T value, Packed out) {
                out.put(held.size());
                held.add(value);
            }

            @Override
            public T read(Packed in) {
                return held.get((int) in.take());
            }
        };
    }
}
