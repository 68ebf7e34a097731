<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arboretum</groupId>
    <artifactId>arboretum-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>arboretum-paper-checks</artifactId>
  <name>Arboretum paper-checks</name>
  <description>Every claim of the five papers as a runnable check, with the errata.</description>

  <properties>
    <coverage.classes>org.arboretum.checks.*</coverage.classes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.arboretum</groupId>
      <artifactId>arboretum</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.arboretum</groupId>
      <artifactId>arboretum-test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- The mutation run takes PIT's mutants, and swaps them into its own JVM. -->
    <dependency>
      <groupId>org.pitest</groupId>
      <artifactId>pitest</artifactId>
      <version>1.30.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.bytebuddy</groupId>
      <artifactId>byte-buddy-agent</artifactId>
      <version>1.18.3</version>
      <scope>test</scope>
    </dependency>
    <!-- The agent's classes name these annotations, and javac warns if it cannot find them. -->
    <dependency>
      <groupId>com.github.spotbugs</groupId>
      <artifactId>spotbugs-annotations</artifactId>
      <version>4.8.6</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The mutation run needs java.instrument, which the module itself does not read. -->
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>claims</id>
      <activation>
        <property>
          <name>claims</name>
        </property>
      </activation>
      <properties>
        <maven.test.skip>false</maven.test.skip>
        <test>ClaimsTest#claim,*LemmasTest</test>
      </properties>
    </profile>
  </profiles>
</project>
