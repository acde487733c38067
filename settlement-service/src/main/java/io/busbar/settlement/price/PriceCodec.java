package io.busbar.settlement.price;

import static java.util.Objects.requireNonNull;

import io.busbar.kernel.price.Price;
import io.busbar.platform.intake.series.Codec;
import io.busbar.platform.intake.series.Packed;

/** Packs a price while its file is being read. */
final class PriceCodec implements Codec<Price> {
    @Override
    public void write(Price price, Packed out) {
        out.putNumber(price.total());
        out.putNumber(price.energy());
        out.putNumber(price.congestion());
        out.putNumber(price.loss());
        out.put(price.version());
    }

    @Override
    public Price read(Packed in) {
        return new Price(
                requireNonNull(in.takeNumber()), in.takeNumber(), in.takeNumber(), in.takeNumber(), (int) in.take());
    }
}
