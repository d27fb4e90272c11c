"""From a message's stamp and arrival to its time on the common clock.

**The invariant.** Every message that leaves this package carries a span of the common clock, and
was measured or sent within that span. A message for which no useful span is known is dropped. When
the common clock itself jumps, the user of this package is told before any later message.

All that can be observed of a source is its *lag*::

    lag = arrival − stamp = latency + how far its clock is behind the receiver's

Timing alone cannot split that sum. So wherever a lag differs from the promptest sensor's, the span
runs from "it is all latency, and the stamp is right" to "it is all clock, and the arrival is
right". Only these are taken on trust, each with its limit in `Timing`:

1. Least lags within `same_clock` of each other are latency.
2. A least lag beyond `longest_latency`, or well before the receiver's time, is a clock's.
3. A lag that changes while the stamps keep their beat is latency.
4. A message without a usable stamp is, at its best, as prompt as the promptest sensor.
5. A declared `time_offset` is right.

The files, in the order in which a message meets them::

    receiver   arrival times that never go back; /clock if there is one
    opening    holds the first messages until the common clock can be chosen
    screen     holds a sensor's stamps that are out of line; `jumps` says what they mean
    lag        the one estimate of an offset between clocks (1, 2)
    slip       the part of a change of lag that the stamps made (3)
    hold_up    how late a message without a stamp may be (4)
    common     the common clock, and the span of an arrival on it
    sensor     a measurement's span; `review` keeps what it rests on up to date
    command    a command's span
    timebase   joins them for the aligner, and `recorded` for whole recordings
"""
