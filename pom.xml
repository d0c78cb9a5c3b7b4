<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd"
         child.project.url.inherit.append.path="false">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.lanewise</groupId>
  <artifactId>lanewise-parent</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <name>Lanewise</name>
  <description>BLAS and vector math in plain Java, on the Vector API.</description>
  <url>https://lanewise.dev</url>
  <inceptionYear>2026</inceptionYear>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>
  <developers>
    <developer>
      <id>lanewise</id>
      <name>The Lanewise project</name>
    </developer>
  </developers>
  <scm child.scm.connection.inherit.append.path="false" child.scm.url.inherit.append.path="false">
    <connection>scm:git:https://lanewise.dev/lanewise.git</connection>
    <url>https://lanewise.dev/lanewise.git</url>
  </scm>

  <modules>
    <module>codegen</module>
    <module>testing</module>
    <module>core</module>
    <module>blas</module>
    <module>lapack</module>
    <module>vecmath</module>
    <module>netlib</module>
    <module>bench</module>
    <module>cli</module>
    <module>conformance</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <!-- Not "release": that option hides the JDK's internals from the incubator module, which needs them. -->
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <derived.sources>${project.build.directory}/derived/main</derived.sources>
    <derived.tests>${project.build.directory}/derived/test</derived.tests>
    <vector.module>--add-modules=jdk.incubator.vector</vector.module>
    <!-- A call uses no more threads than there are processors, and the tests want up to eight on any machine. -->
    <test.flags>-XX:ActiveProcessorCount=8 -XX:CICompilerCount=2 -XX:+UseSerialGC ${test.moreFlags}</test.flags>
    <!-- For another vector width, say. -->
    <test.moreFlags/>
    <test.scalarGroups>kernels</test.scalarGroups>
    <excludedGroups>slow</excludedGroups>
    <!-- True in the modules that no user's program depends on. -->
    <unpublished>false</unpublished>
    <maven.install.skip>${unpublished}</maven.install.skip>
    <commons-math.version>3.6.1</commons-math.version>
    <jmh.version>1.37</jmh.version>
    <netlib.version>3.2.0</netlib.version>
    <netlib-java.version>1.1.2</netlib-java.version>
    <openblas.version>0.3.31-1.5.13</openblas.version>
    <picocli.version>4.7.7</picocli.version>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.lanewise</groupId>
        <artifactId>lanewise-testing</artifactId>
        <version>${project.version}</version>
        <scope>test</scope>
      </dependency>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.4</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>net.java.dev.jna</groupId>
        <artifactId>jna</artifactId>
        <version>5.18.1</version>
      </dependency>
      <dependency>
        <groupId>org.apache.commons</groupId>
        <artifactId>commons-math3</artifactId>
        <version>${commons-math.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
          <configuration>
            <archive>
              <manifest>
                <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
              </manifest>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <showWarnings>true</showWarnings>
            <compilerArgs>
              <arg>${vector.module}</arg>
              <!-- The first invokedynamic concatenation costs a new JVM some 20 ms. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <useModulePath>false</useModulePath>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <argLine>${test.flags} ${vector.module} -Dlanewise.vector=always</argLine>
            <properties>
              <configurationParameters>
                jqwik.database=
                jqwik.reporting.onlyfailures=true
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>

        <!-- A module with derived code names these two plugins, and gives the first one its executions. -->
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.3</version>
          <configuration>
            <includeProjectDependencies>false</includeProjectDependencies>
            <includePluginDependencies>true</includePluginDependencies>
          </configuration>
          <dependencies>
            <dependency>
              <groupId>dev.lanewise</groupId>
              <artifactId>lanewise-codegen</artifactId>
              <version>${project.version}</version>
            </dependency>
          </dependencies>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>build-helper-maven-plugin</artifactId>
          <version>3.6.1</version>
          <executions>
            <execution>
              <id>derived-sources</id>
              <goals>
                <goal>add-source</goal>
              </goals>
              <configuration>
                <sources>${derived.sources}</sources>
              </configuration>
            </execution>
            <execution>
              <id>derived-tests</id>
              <goals>
                <goal>add-test-source</goal>
              </goals>
              <configuration>
                <sources>${derived.tests}</sources>
              </configuration>
            </execution>
          </executions>
        </plugin>

        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
          <configuration>
            <java>
              <includes>
                <include>src/**/*.java</include>
                <include>examples/src/**/*.java</include>
              </includes>
              <eclipse>
                <version>4.34</version>
                <file>${maven.multiModuleProjectDirectory}/config/formatter.properties</file>
              </eclipse>
              <importOrder>
                <order>\#,</order>
              </importOrder>
              <removeUnusedImports>
                <engine>cleanthat-javaparser-unnecessaryimport</engine>
              </removeUnusedImports>
              <trimTrailingWhitespace/>
              <endWithNewline/>
            </java>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Spark, Breeze, MTJ and LAPACK on the drop-in jar: a large download and some minutes of tests. -->
    <profile>
      <id>clients</id>
      <modules>
        <module>clients</module>
      </modules>
    </profile>

    <!-- Adds the sources and Javadoc jars of the libraries, and the archive of the command line. -->
    <profile>
      <id>release</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
                <configuration>
                  <skipSource>${unpublished}</skipSource>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.11.2</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
                <configuration>
                  <skip>${unpublished}</skip>
                  <excludePackageNames>*.internal:*.internal.*:*.functions:*.kernels:org.netlib.*:dev.ludovic.*</excludePackageNames>
                  <additionalOptions>${vector.module}</additionalOptions>
                  <doclint>all,-missing</doclint>
                  <detectOfflineLinks>false</detectOfflineLinks>
                  <notimestamp>true</notimestamp>
                  <quiet>true</quiet>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- The formatter, Error Prone and javac's lint. -Dlint.skip leaves them out. -->
    <profile>
      <id>lint</id>
      <activation>
        <property>
          <name>!lint.skip</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Xlint:all,-options,-processing</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -XepExcludedPaths:.*/target/.*</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- A warning fails the build where javac can be told not to warn of the incubator module. JDK 17's cannot. -->
    <profile>
      <id>warnings-fail</id>
      <activation>
        <jdk>[25,26)</jdk>
        <property>
          <name>!lint.skip</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Xlint:-incubating</arg>
                <arg>-Werror</arg>
              </compilerArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- In the libraries, the tests tagged "kernels" run a second time, on the scalar kernels. -->
    <profile>
      <id>scalar-kernels</id>
      <activation>
        <file>
          <exists>src/main/java/module-info.java</exists>
        </file>
        <property>
          <name>!widths.skip</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>scalar</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>${test.scalarGroups}</groups>
                  <reportNameSuffix>scalar</reportNameSuffix>
                  <argLine>${test.flags} -Dlanewise.vector=never</argLine>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <!-- -Dslow runs the tests tagged "slow", in place of the others. -->
    <profile>
      <id>slow</id>
      <activation>
        <property>
          <name>slow</name>
        </property>
      </activation>
      <properties>
        <groups>slow</groups>
        <test.scalarGroups>kernels &amp; slow</test.scalarGroups>
        <excludedGroups/>
      </properties>
    </profile>

    <!-- A test that -Dtest names runs even if it is slow. -->
    <profile>
      <id>named-tests</id>
      <activation>
        <property>
          <name>test</name>
        </property>
      </activation>
      <properties>
        <excludedGroups/>
      </properties>
    </profile>
  </profiles>
</project>
