<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lanewise</groupId>
    <artifactId>lanewise-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>lanewise-lapack</artifactId>
  <name>Lanewise lapack</name>
  <description>Linear systems and least squares in plain Java.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lanewise</groupId>
      <artifactId>lanewise-blas</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.lanewise</groupId>
      <artifactId>lanewise-testing</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>library</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.lanewise.codegen.lapack.Derive</mainClass>
              <arguments>
                <argument>${project.basedir}/src/main/java</argument>
                <argument>${derived.sources}</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>test-twins</id>
            <phase>generate-test-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>dev.lanewise.codegen.Derive</mainClass>
              <arguments>
                <argument>${project.basedir}/src/test/java</argument>
                <argument>${derived.tests}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The gates open as they do in a program, so the tests meet the fallbacks and then the kernels. -->
          <argLine>${test.flags} ${vector.module}</argLine>
        </configuration>
        <executions>
          <execution>
            <id>shrunk</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <excludedGroups>kernels</excludedGroups>
              <reportNameSuffix>shrunk</reportNameSuffix>
              <argLine>${test.flags} -Dlanewise.test.tuning=shrunk</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
