package org.struclus.report;

import org.struclus.report.map.MapData;
import org.struclus.report.markup.Html;
import org.struclus.report.markup.PageAssets;
import org.struclus.report.overview.Overview;
import org.struclus.report.overview.OverviewTable;
import org.struclus.report.series.PageData;
import org.struclus.work.Workers;

/**
 * Puts the page together. The overview is markup, and can be read without the script. The members
 * are data, of which the script builds a view when the reader opens it.
 */
public final class ReportPage {
  private final ReportContents contents;
  private final Workers workers;

  public ReportPage(ReportContents contents, Workers workers) {
    this.contents = contents;
    this.workers = workers;
  }

  public String html() {
    CoreMap map = contents.map();
    Overview overview = new Overview(contents);
    Html html = new Html().markup("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.single("meta", "charset", "utf-8");
    PageAssets.write(html);
    html.single("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
        .element("title", overview.name() + " · StruClus report")
        .close()
        .open("body", "class", contents.noun() + "s" + (map == null ? "" : " mapped"));
    overview.navigation(html);
    html.open("main").open("section", "id", "overview");
    overview.head(html);
    new OverviewTable(contents).write(html, workers);
    overview.foot(html);
    html.close().element("section", "", "id", "view", "hidden", "").close();
    html.open("script", "id", "data", "type", "application/json");
    new PageData(contents, workers).write(html);
    html.close();
    if (map != null) {
      html.open("script", "id", "map-data", "type", "application/json");
      new MapData(contents, map).write(html, workers);
      html.close();
    }
    return html.close().close().markup("\n").toString();
  }
}
