package org.gham.solar.drift;

/** A series whose sum over any window takes one subtraction. */
final class Running {

    private final double[] before;

    Running(int capacity) {
        before = new double[capacity + 1];
    }

    /** Sets an element. Those before it must be set already, and those after it must be set again. */
    void set(int index, double value) {
        before[index + 1] = before[index] + value;
    }

    double at(int index) {
        return sum(index, index);
    }

    /** Both ends included. */
    double sum(int first, int last) {
        return before[last + 1] - before[first];
    }
}
