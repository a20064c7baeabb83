<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.struclus</groupId>
    <artifactId>struclus-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>struclus-sar</artifactId>
  <name>StruClus structure and activity</name>
  <description>Activity by cluster, R-group tables and matched pairs.</description>

  <dependencies>
    <dependency>
      <groupId>org.struclus</groupId>
      <artifactId>struclus-config</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
