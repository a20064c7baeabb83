package org.struclus.launcher.download;

import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.struclus.launcher.local.LauncherException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** What the user's and the installation's {@code settings.xml} say about reaching Maven Central. */
final class MavenSettings {
  private static final String CENTRAL = "https://repo.maven.apache.org/maven2";
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(env\\.)?([^}]+)}");

  private final Path userHome;
  private final Map<String, String> environment;
  // The user's come first, and so win.
  private final List<Element> files = new ArrayList<>();

  MavenSettings(Path userHome, Map<String, String> environment) throws IOException {
    this.userHome = userHome;
    this.environment = environment;
    read(userHome.resolve(".m2/settings.xml"));
    for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
      Path maven = Path.of(folder, "mvn");
      if (Files.isExecutable(maven)) {
        read(maven.toRealPath().resolveSibling("../conf/settings.xml"));
        break;
      }
    }
  }

  Path localRepository() {
    return setting("localRepository").map(Path::of).orElse(userHome.resolve(".m2/repository"));
  }

  /** Returns Central or its mirror, or refuses if the settings forbid downloads. */
  RemoteRepository remote() {
    Optional<Element> mirror =
        listed("mirrors")
            .filter(it -> text(it, "mirrorOf").equals("central"))
            .findFirst()
            .or(() -> listed("mirrors").filter(this::coversCentral).findFirst());
    if (setting("offline").orElse("").equals("true")
        || mirror.filter(it -> text(it, "blocked").equals("true")).isPresent()) {
      throw new LauncherException(
          "Neo4j must be downloaded, but Maven's settings.xml is offline or blocks Central.");
    }
    String id = mirror.map(it -> text(it, "id")).orElse("central");
    URI address = address(mirror.map(it -> text(it, "url")).orElse(CENTRAL));
    Optional<Element> proxy = listed("proxies").filter(it -> isProxyFor(it, address)).findFirst();
    return new RemoteRepository(
        address,
        listed("servers")
            .filter(it -> text(it, "id").equals(id))
            .findFirst()
            .map(this::login)
            .orElse(null),
        proxy.map(this::proxy).orElse(null),
        proxy.map(this::login).orElse(null));
  }

  private static URI address(String url) {
    try {
      URI address = URI.create(url.replaceFirst("/*$", "/"));
      if (List.of("https", "http", "file").contains(String.valueOf(address.getScheme()))) {
        return address;
      }
    } catch (IllegalArgumentException malformed) {
      // It is refused below, without the text, which may hold a password.
    }
    throw new LauncherException(
        "the mirror in Maven's settings.xml needs an https, http or file URL.");
  }

  private boolean coversCentral(Element mirror) {
    List<String> names = List.of(text(mirror, "mirrorOf").split("\\s*,\\s*", -1));
    return !names.contains("!central")
        && !Collections.disjoint(names, List.of("*", "external:*", "central"));
  }

  private boolean isProxyFor(Element proxy, URI address) {
    String protocol = text(proxy, "protocol");
    // As in Maven, a proxy for http also serves https.
    return !text(proxy, "active").equals("false")
        && (protocol.isEmpty()
            || protocol.equalsIgnoreCase("http")
            || protocol.equalsIgnoreCase(address.getScheme()))
        && Stream.of(text(proxy, "nonProxyHosts").split("[|,]", -1))
            .map(hosts -> "(?i)" + Pattern.quote(hosts.strip()).replace("*", "\\E.*\\Q"))
            .noneMatch(String.valueOf(address.getHost())::matches);
  }

  private Proxy proxy(Element proxy) {
    String port = text(proxy, "port");
    try {
      return new Proxy(
          Proxy.Type.HTTP,
          InetSocketAddress.createUnresolved(
              text(proxy, "host"), port.isEmpty() ? 8080 : Integer.parseInt(port)));
    } catch (IllegalArgumentException e) {
      throw new LauncherException(
          "the proxy in Maven's settings.xml has no valid port: " + port, e);
    }
  }

  private PasswordAuthentication login(Element entry) {
    return new PasswordAuthentication(
        text(entry, "username"), text(entry, "password").toCharArray());
  }

  private Optional<String> setting(String name) {
    return files.stream().map(file -> text(file, name)).filter(text -> !text.isEmpty()).findFirst();
  }

  private Stream<Element> listed(String list) {
    return files.stream()
        .flatMap(MavenSettings::children)
        .filter(it -> it.getTagName().equals(list))
        .flatMap(MavenSettings::children);
  }

  private String text(Element parent, String name) {
    String text =
        children(parent)
            .filter(it -> it.getTagName().equals(name))
            .map(Node::getTextContent)
            .findFirst()
            .orElse("");
    return VARIABLE
        .matcher(text.strip().replace("${user.home}", userHome.toString()))
        .replaceAll(
            it ->
                Matcher.quoteReplacement(
                    it.group(1) == null
                        ? System.getProperty(it.group(2), it.group())
                        : environment.getOrDefault(it.group(2), it.group())));
  }

  private static Stream<Element> children(Element parent) {
    return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNextSibling)
        .filter(Element.class::isInstance)
        .map(Element.class::cast);
  }

  private void read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      files.add(parser.parse(file.toFile()).getDocumentElement());
    } catch (ParserConfigurationException | SAXException e) {
      throw new LauncherException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }
}
