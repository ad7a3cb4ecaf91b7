package io.tuoguan.cli.client;

import java.io.IOException;

/** What a caller signs in with. */
public interface Token {

    String get() throws IOException;

    /** After a service refused it. Returns whether the next one may be another. */
    default boolean discard() {
        return false;
    }
}
