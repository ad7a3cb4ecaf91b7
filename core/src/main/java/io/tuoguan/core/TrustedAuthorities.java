package io.tuoguan.core;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;
import org.jspecify.annotations.Nullable;

/**
 * Trusts the certificate authorities in a PEM file. The file is read for each handshake, so an authority can be added
 * or withdrawn while the program runs. The JDK's own trust manager does the checking, of the host's name too.
 */
public final class TrustedAuthorities extends X509ExtendedTrustManager {

    private final Path file;
    private final boolean withSystem;

    private TrustedAuthorities(Path file, boolean withSystem) {
        this.file = file;
        this.withSystem = withSystem;
    }

    public static TrustedAuthorities onlyIn(Path file) {
        return new TrustedAuthorities(file, false);
    }

    /** Trusts the JDK's authorities as well, for a client that also calls public addresses. */
    public static TrustedAuthorities alsoIn(Path file) {
        return new TrustedAuthorities(file, true);
    }

    public SSLContext asContext() {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, new TrustManager[] {this}, null);
            return context;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
        current().checkServerTrusted(chain, type);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket) throws CertificateException {
        current().checkServerTrusted(chain, type, socket);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine) throws CertificateException {
        current().checkServerTrusted(chain, type, engine);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
        current().checkClientTrusted(chain, type);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket) throws CertificateException {
        current().checkClientTrusted(chain, type, socket);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine) throws CertificateException {
        current().checkClientTrusted(chain, type, engine);
    }

    /** Only a server that asks its clients for certificates names its authorities. */
    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return new X509Certificate[0];
    }

    private X509ExtendedTrustManager current() throws CertificateException {
        try (InputStream pem = Files.newInputStream(file)) {
            List<Certificate> authorities =
                    new ArrayList<>(CertificateFactory.getInstance("X.509").generateCertificates(pem));
            if (authorities.isEmpty()) {
                throw new CertificateException("it is empty");
            }
            if (withSystem) {
                authorities.addAll(List.of(trusting(null).getAcceptedIssuers()));
            }
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (int i = 0; i < authorities.size(); i++) {
                store.setCertificateEntry(String.valueOf(i), authorities.get(i));
            }
            return trusting(store);
        } catch (IOException | GeneralSecurityException e) {
            throw new CertificateException("cannot read the certificate authorities in " + file + ": " + e, e);
        }
    }

    /** Without a store, it trusts the JDK's authorities. */
    private static X509ExtendedTrustManager trusting(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return (X509ExtendedTrustManager) factory.getTrustManagers()[0];
    }
}
