package io.tuoguan.bench;

import java.io.IOException;
import java.time.Duration;

/** One benchmark: the product's work, and a baseline's. */
interface Workload {

    /** Generates the seeded data and loads it. */
    void prepare() throws IOException;

    /** One round through the running services. It fails if the result is wrong. */
    Duration product() throws IOException;

    Duration baseline() throws IOException;

    /** Of the two medians, in seconds. */
    double ratio(double product, double baseline);
}
