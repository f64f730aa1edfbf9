package org.betaframe.members;

import java.util.stream.Stream;

/**
 * A property of a member that lies outside the tests on which its model rests.
 *
 * @param property its name, with its unit if it has one, such as "fc in MPa"
 */
public record OutOfRange(String property, double value, double least, double most) {
    /** Empty if the value lies in the range. */
    public static Stream<OutOfRange> of(String property, double value, double least, double most) {
        return value >= least && value <= most
                ? Stream.empty()
                : Stream.of(new OutOfRange(property, value, least, most));
    }
}
