<?xml version="1.0" encoding="UTF-8"?>
<!-- The Java libraries that tests ask for their answers. Each profile is one class path. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>propkit</groupId>
  <artifactId>references</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>icu4j</id>
      <dependencies>
        <dependency>
          <groupId>com.ibm.icu</groupId>
          <artifactId>icu4j</artifactId>
          <version>79.1</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>boot-3</id>
      <dependencies>
        <dependency>
          <groupId>org.springframework.boot</groupId>
          <artifactId>spring-boot</artifactId>
          <version>3.5.16</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>boot-4</id>
      <dependencies>
        <dependency>
          <groupId>org.springframework.boot</groupId>
          <artifactId>spring-boot</artifactId>
          <version>4.2.0</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
