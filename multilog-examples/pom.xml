<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.multilog</groupId>
    <artifactId>multilog-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>multilog-examples</artifactId>
  <name>MultiLog examples</name>
  <description>Example programs and applications.</description>

  <dependencies>
    <dependency>
      <groupId>org.multilog</groupId>
      <artifactId>engine-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.multilog</groupId>
      <artifactId>gpu-kernels</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>programs</directory>
        <targetPath>org/multilog/examples/programs</targetPath>
      </resource>
    </resources>
  </build>
</project>
