package org.struclus.it.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.remote.RemoteWebDriver;

/** Neo4j Browser as a user works it: by keys and clicks, and by what is on the screen. */
final class BrowserPage {
  /** A circle or an arrow. The caption has no white space, since Browser breaks lines at will. */
  record Shape(String caption, String colour) {}

  record Drawing(List<Shape> nodes, List<Shape> relationships) {}

  private static final String FRAME = "[data-testid=stream] [data-testid=frame]";

  private static final String SHAPES =
      """
      return [...document.querySelector(arguments[0]).querySelectorAll(arguments[1])].map(g =>
        [g.textContent.replace(/\\s/g, ''), g.querySelector('.b-outline').getAttribute('fill')])
      """;

  private final RemoteWebDriver page;

  BrowserPage(RemoteWebDriver page) {
    this.page = page;
  }

  static ConditionFactory patiently() {
    return Awaitility.await()
        .atMost(Duration.ofMinutes(1))
        .pollInSameThread()
        .ignoreExceptionsInstanceOf(WebDriverException.class);
  }

  void logIn(String address, String password) {
    page.get(address);
    type(find("[data-testid=username]"), "neo4j");
    type(find("[data-testid=password]"), password);
    find("[data-testid=connect]").click();
  }

  /** Waits until an element shows. */
  WebElement find(String selector) {
    return patiently()
        .alias(selector)
        .until(() -> page.findElement(By.cssSelector(selector)), WebElement::isDisplayed);
  }

  /** Replaces the text of a field. */
  void type(WebElement field, String text) {
    field.sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  /** Enters a command, and waits for its frame. */
  void enter(String command) {
    WebElement before = find(FRAME);
    find("#monaco-main-editor").click();
    new Actions(page).sendKeys(command).perform();
    new Actions(page).keyDown(Keys.CONTROL).sendKeys(Keys.ENTER).keyUp(Keys.CONTROL).perform();
    awaitFrameAbove(before);
  }

  /** Clicks the run button of one of the guide's queries, and waits for its frame. */
  void run(WebElement query) {
    WebElement before = find(FRAME);
    query.findElement(By.tagName("i")).click();
    awaitFrameAbove(before);
  }

  /** What the newest frame draws at this moment. */
  Drawing drawing() {
    assertThat(page.findElement(By.cssSelector(FRAME)).getText()).doesNotContain("ERROR");
    return new Drawing(shapes("g.node"), shapes("g.relationship"));
  }

  /** Closes the panel that covers the newest drawing. Later drawings come without it. */
  void closePanel() {
    find(FRAME + " [aria-label^='Collapse the node properties']").click();
  }

  /** Lets the newest drawing come to rest first. */
  void saveScreenshot(Path file) throws IOException {
    AtomicReference<String> last = new AtomicReference<>("");
    patiently()
        .pollInterval(Duration.ofMillis(500))
        .until(
            () -> find(FRAME).getDomProperty("innerHTML"), now -> now.equals(last.getAndSet(now)));
    Files.write(file, page.getScreenshotAs(OutputType.BYTES));
  }

  private void awaitFrameAbove(WebElement before) {
    patiently().until(() -> !page.findElement(By.cssSelector(FRAME)).equals(before));
  }

  private List<Shape> shapes(String selector) {
    return ((List<?>) page.executeScript(SHAPES, FRAME, selector))
        .stream()
            .map(shape -> (List<?>) shape)
            .map(shape -> new Shape((String) shape.get(0), (String) shape.get(1)))
            .toList();
  }
}
