<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.gham</groupId>
    <artifactId>gham</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>gham-api-tests</artifactId>
  <description>Holds gham-solar and gham-schemas to their released signatures</description>

  <dependencies>
    <dependency>
      <groupId>org.gham</groupId>
      <artifactId>gham-solar</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gham</groupId>
      <artifactId>gham-schemas</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
