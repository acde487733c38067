package io.busbar.kernel.facility;

import java.time.LocalDate;

/** A choice of classification. It holds from its effective date until another takes effect. */
public record Election(Classification classification, LocalDate noticeDate, LocalDate effective) {}
