<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.arboretum</groupId>
    <artifactId>arboretum-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>arboretum-cli</artifactId>
  <name>Arboretum cli</name>
  <description>The arboretum command.</description>

  <properties>
    <coverage.classes>org.arboretum.cli.*</coverage.classes>
    <!-- No other module builds beside these tests, so they take both cores, and add to one file of coverage. -->
    <forkCount>2</forkCount>
    <jacoco.append>true</jacoco.append>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.arboretum</groupId>
      <artifactId>arboretum</artifactId>
    </dependency>
    <dependency>
      <groupId>org.arboretum</groupId>
      <artifactId>arboretum-paper-checks</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <!-- Gson's classes carry these annotations. The compiler reads them, and the jar leaves them out. -->
    <dependency>
      <groupId>com.google.errorprone</groupId>
      <artifactId>error_prone_annotations</artifactId>
      <version>2.41.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.arboretum</groupId>
      <artifactId>arboretum-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Linking the first string concatenation at run time would slow start-up. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/arboretum.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/maven/**</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.arboretum.cli.Main</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Finds the commit that `cite` gives. No time or user goes into the jar, so it stays reproducible. -->
    <profile>
      <id>clone</id>
      <activation>
        <file>
          <exists>${basedir}/../.git</exists>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>io.github.git-commit-id</groupId>
            <artifactId>git-commit-id-maven-plugin</artifactId>
            <version>9.2.0</version>
            <configuration>
              <dotGitDirectory>${project.basedir}/../.git</dotGitDirectory>
              <failOnUnableToExtractRepoInfo>false</failOnUnableToExtractRepoInfo>
              <includeOnlyProperties>
                <property>^git.commit.id$</property>
                <property>^git.dirty$</property>
              </includeOnlyProperties>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>revision</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
