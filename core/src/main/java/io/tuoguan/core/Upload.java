package io.tuoguan.core;

/** A file as it was sent. */
public final class Upload {

    private final String name;
    private final byte[] bytes;

    public Upload(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }

    public String sha256() {
        return Sha256.of(bytes);
    }
}
