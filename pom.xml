<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.polhode</groupId>
  <artifactId>polhode</artifactId>
  <version>1.0.0</version>
  <name>Polhode</name>
  <description>Shows how rigid bodies spin.</description>

  <licenses>
    <license>
      <name>MIT</name>
    </license>
  </licenses>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <javafx.version>21.0.12</javafx.version>
    <ikonli.version>12.4.0</ikonli.version>
    <ffmpeg.version>7.1.1-1.5.12</ffmpeg.version>
    <native.os>linux</native.os>
    <native.arch>x86_64</native.arch>
    <installer.type>deb</installer.type>
    <installer.icon>icon.png</installer.icon>
    <memory.options>-XX:+UseSerialGC -Xms116m -Xmn36m -XX:SurvivorRatio=2 -XX:TargetSurvivorRatio=90 -XX:MinHeapFreeRatio=20 -XX:MaxHeapFreeRatio=25 -XX:MarkSweepDeadRatio=2 -XX:-ShrinkHeapInSteps -XX:MetaspaceSize=96m -XX:SoftRefLRUPolicyMSPerMB=1</memory.options>
    <installer.options>--linux-shortcut --linux-menu-group Education --linux-app-category education --linux-package-deps "libgtk-3-0, libxtst6, fontconfig, fonts-dejavu-core, libva-drm2"</installer.options>
    <installer.launchers/>
    <main.class>org.polhode.cli.Main</main.class>
    <test.display>-Dtestfx.robot=glass -Dtestfx.headless=true -Dprism.order=sw -Dheadless.geometry=1600x1000-32</test.display>
    <test.forks>2</test.forks>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
      <version>${javafx.version}</version>
    </dependency>
    <!-- 2.1 needs Java 21. -->
    <dependency>
      <groupId>io.github.mkpaz</groupId>
      <artifactId>atlantafx-base</artifactId>
      <version>2.0.1</version>
      <exclusions>
        <exclusion>
          <groupId>org.openjfx</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.kordamp.ikonli</groupId>
      <artifactId>ikonli-javafx</artifactId>
      <version>${ikonli.version}</version>
    </dependency>
    <dependency>
      <groupId>org.kordamp.ikonli</groupId>
      <artifactId>ikonli-feather-pack</artifactId>
      <version>${ikonli.version}</version>
    </dependency>
    <!-- Only its meshes are used; it would bring JavaFX 17 and a CSG library. -->
    <dependency>
      <groupId>org.fxyz3d</groupId>
      <artifactId>fxyz3d</artifactId>
      <version>0.6.0</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- The Inter typeface, so that window and export set the same type on every machine. -->
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf-fonts-inter</artifactId>
      <version>4.1</version>
      <exclusions>
        <exclusion>
          <groupId>com.formdev</groupId>
          <artifactId>flatlaf</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <!-- Carlson's elliptic integrals, which Commons Math lacks. -->
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
      <version>1.14.1</version>
    </dependency>
    <!-- Reads .xls. The shade filter leaves out much of it. -->
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi</artifactId>
      <version>5.4.1</version>
      <exclusions>
        <exclusion>
          <groupId>org.apache.commons</groupId>
          <artifactId>commons-collections4</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
      <version>1.5.6</version>
    </dependency>
    <!-- Writes SVG. JFreeSVG is under the GPL, which an MIT jar cannot bundle. -->
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-svggen</artifactId>
      <version>1.20</version>
      <exclusions>
        <exclusion>
          <groupId>org.apache.xmlgraphics</groupId>
          <artifactId>xmlgraphics-commons</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- FFmpeg's libraries (the LGPL build), with the native code of this platform alone. -->
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>ffmpeg</artifactId>
      <version>${ffmpeg.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>ffmpeg</artifactId>
      <version>${ffmpeg.version}</version>
      <classifier>${native.os}-${native.arch}</classifier>
    </dependency>
    <dependency>
      <groupId>com.github.albfernandez</groupId>
      <artifactId>juniversalchardet</artifactId>
      <version>2.5.2</version>
    </dependency>
    <!-- Reads the manual, for the window. -->
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>0.24.0</version>
    </dependency>
    <!-- Works out the formulas that users type. -->
    <dependency>
      <groupId>net.objecthunter</groupId>
      <artifactId>exp4j</artifactId>
      <version>0.4.8</version>
    </dependency>
    <!-- Draws the manual's SVG plots. -->
    <dependency>
      <groupId>com.github.weisj</groupId>
      <artifactId>jsvg</artifactId>
      <version>2.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <!-- The benchmarks' peers, and their harness. -->
    <dependency>
      <groupId>org.orekit</groupId>
      <artifactId>orekit</artifactId>
      <version>13.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-generator-annprocess</artifactId>
      <version>1.37</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>de.javagl</groupId>
      <artifactId>obj</artifactId>
      <version>0.4.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-junit5</artifactId>
      <version>4.0.18</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.openjfx</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- 21.0.2 needs Java 21. -->
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>openjfx-monocle</artifactId>
      <version>17.0.10</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.openjfx</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>polhode</finalName>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>assets</directory>
        <targetPath>org/polhode/assets</targetPath>
        <excludes>
          <!-- Only the README shows this. -->
          <exclude>pictures/flip.gif</exclude>
          <exclude>installer/**</exclude>
        </excludes>
      </resource>
      <!-- Beside the assets, as in the tree, so that the pages' links to pictures hold. -->
      <resource>
        <directory>docs</directory>
        <targetPath>org/polhode/docs</targetPath>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <fork>true</fork>
              <showWarnings>true</showWarnings>
              <compilerArgs>
                <!-- "path" only reports a stray Class-Path in FFmpeg's manifest. -->
                <arg>-Xlint:all,-processing,-path</arg>
                <arg>-Werror</arg>
                <!-- Linking each concatenation at run time would slow the start. -->
                <arg>-XDstringConcat=inline</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
                <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=org.polhode -XepOpt:NullAway:ExcludedFieldAnnotations=picocli.CommandLine.Spec,picocli.CommandLine.Mixin,picocli.CommandLine.Parameters</arg>
                <arg>-J-XX:TieredStopAtLevel=1</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
              </compilerArgs>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Tells LicencesTest which jars are bundled. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <id>bundled</id>
            <phase>generate-test-resources</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/bundled.classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>-Xmx1g -Djava.awt.headless=true ${test.display}</argLine>
          <forkCount>${test.forks}</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <forceCreation>true</forceCreation>
          <archive>
            <manifest>
              <mainClass>${main.class}</mainClass>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
            <manifestEntries>
              <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                  <file>LICENSE</file>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.IncludeResourceTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                  <file>assets/licences/index.txt</file>
                </transformer>
              </transformers>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/substrate/**</exclude>
                    <exclude>META-INF/native-image/**</exclude>
                    <exclude>org/bytedeco/ffmpeg/*-*/ff*</exclude>
                    <exclude>org/bytedeco/ffmpeg/*-*/*avdevice*</exclude>
                    <exclude>org/bytedeco/ffmpeg/*-*/*avfilter*</exclude>
                    <exclude>org/bytedeco/ffmpeg/*-*/*swscale*</exclude>
                    <!-- Nothing that is kept links to these. -->
                    <exclude>**/libasound*</exclude>
                    <exclude>**/libbcm_host*</exclude>
                    <exclude>**/libvchiq_arm*</exclude>
                    <exclude>**/libvcos*</exclude>
                    <exclude>**/javafx-swt.jar</exclude>
                    <!-- Part of Windows since Windows 10. -->
                    <exclude>**/api-ms-win-*.dll</exclude>
                    <exclude>**/ucrtbase.dll</exclude>
                    <!-- These would overwrite each other. All are in assets/licences. -->
                    <exclude>META-INF/LICENSE*</exclude>
                    <exclude>META-INF/NOTICE*</exclude>
                  </excludes>
                </filter>
                <!-- POI only decodes cells: it draws, decrypts and calculates nothing. -->
                <filter>
                  <artifact>org.apache.poi:poi</artifact>
                  <excludes>
                    <exclude>META-INF/services/**</exclude>
                    <exclude>font_metrics.properties</exclude>
                    <exclude>**/extractor/**</exclude>
                    <exclude>**/fonts/**</exclude>
                    <exclude>org/apache/poi/sl/**</exclude>
                    <exclude>org/apache/poi/poifs/crypt/**</exclude>
                    <exclude>org/apache/poi/poifs/macros/**</exclude>
                    <exclude>org/apache/poi/hssf/record/cf/**</exclude>
                    <exclude>org/apache/poi/hssf/record/chart/**</exclude>
                    <exclude>org/apache/poi/hssf/record/pivottable/**</exclude>
                    <exclude>org/apache/poi/ss/format/**</exclude>
                    <exclude>org/apache/poi/ss/formula/atp/**</exclude>
                    <exclude>org/apache/poi/ss/formula/function*/**</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.openjfx</groupId>
        <artifactId>javafx-maven-plugin</artifactId>
        <version>0.0.8</version>
        <configuration>
          <mainClass>${main.class}</mainClass>
          <runtimePathOption>CLASSPATH</runtimePathOption>
          <options>
            <option>${memory.options}</option>
            <option>--enable-native-access=ALL-UNNAMED</option>
          </options>
        </configuration>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/*/java/**/*.java</include>
            </includes>
            <googleJavaFormat>
              <version>1.28.0</version>
            </googleJavaFormat>
          </java>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <configuration>
          <configLocation>src/checks/checkstyle.xml</configLocation>
          <sourceDirectories>
            <sourceDirectory>src</sourceDirectory>
          </sourceDirectories>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
          <consoleOutput>true</consoleOutput>
        </configuration>
        <dependencies>
          <dependency>
            <groupId>com.puppycrawl.tools</groupId>
            <artifactId>checkstyle</artifactId>
            <version>12.3.1</version>
          </dependency>
        </dependencies>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>windows</id>
      <activation>
        <os>
          <family>windows</family>
        </os>
      </activation>
      <properties>
        <native.os>windows</native.os>
        <installer.type>msi</installer.type>
        <installer.icon>installer/icon.ico</installer.icon>
        <installer.launchers>--add-launcher polhode-console=assets/installer/console.properties</installer.launchers>
        <installer.options>--win-menu --win-per-user-install</installer.options>
      </properties>
    </profile>
    <profile>
      <id>macos</id>
      <activation>
        <os>
          <family>mac</family>
        </os>
      </activation>
      <properties>
        <native.os>macosx</native.os>
        <installer.type>dmg</installer.type>
        <installer.icon>installer/icon.icns</installer.icon>
        <installer.options>--mac-package-identifier org.polhode</installer.options>
      </properties>
    </profile>
    <profile>
      <id>arm</id>
      <activation>
        <os>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <native.arch>arm64</native.arch>
      </properties>
    </profile>
    <!-- Neither JavaFX nor FFmpeg is made for it. Maven must find every dependency before it can say so. -->
    <profile>
      <id>windows-on-arm</id>
      <activation>
        <os>
          <family>windows</family>
          <arch>aarch64</arch>
        </os>
      </activation>
      <properties>
        <native.arch>x86_64</native.arch>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.openjfx</groupId>
          <artifactId>javafx-controls</artifactId>
          <version>${javafx.version}</version>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <id>windows-on-arm</id>
                <phase>validate</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <fail message="JavaFX is not made for Windows on ARM: install an x64 JDK, which Windows 11 runs there, and point JAVA_HOME at it."/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- One jar for five platforms, made from the ordinary one: see docs/installing.md. -->
    <profile>
      <id>universal</id>
      <properties>
        <parts>${project.build.directory}/universal</parts>
        <merged>com/sun/glass/** com/sun/prism/** com/sun/scenario/** *.dll</merged>
        <!-- The libatomic in FFmpeg's build for Apple silicon is for Intel, and nothing there links to it. -->
        <unused>**/macosx-arm64/libatomic* **/*-*/ff* **/*avdevice* **/*avfilter* **/*swscale* **/libasound* **/libbcm_host* **/libvchiq_arm* **/libvcos*</unused>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>universal</id>
                <phase>prepare-package</phase>
                <goals>
                  <goal>copy</goal>
                </goals>
                <configuration>
                  <outputDirectory>${parts}</outputDirectory>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.openjfx</groupId>
                      <artifactId>javafx-graphics</artifactId>
                      <version>${javafx.version}</version>
                      <classifier>win</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.openjfx</groupId>
                      <artifactId>javafx-graphics</artifactId>
                      <version>${javafx.version}</version>
                      <classifier>mac</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.openjfx</groupId>
                      <artifactId>javafx-graphics</artifactId>
                      <version>${javafx.version}</version>
                      <classifier>mac-aarch64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.openjfx</groupId>
                      <artifactId>javafx-graphics</artifactId>
                      <version>${javafx.version}</version>
                      <classifier>linux</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.openjfx</groupId>
                      <artifactId>javafx-graphics</artifactId>
                      <version>${javafx.version}</version>
                      <classifier>linux-aarch64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>ffmpeg</artifactId>
                      <version>${ffmpeg.version}</version>
                      <classifier>windows-x86_64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>ffmpeg</artifactId>
                      <version>${ffmpeg.version}</version>
                      <classifier>macosx-x86_64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>ffmpeg</artifactId>
                      <version>${ffmpeg.version}</version>
                      <classifier>macosx-arm64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>ffmpeg</artifactId>
                      <version>${ffmpeg.version}</version>
                      <classifier>linux-x86_64</classifier>
                    </artifactItem>
                    <artifactItem>
                      <groupId>org.bytedeco</groupId>
                      <artifactId>ffmpeg</artifactId>
                      <version>${ffmpeg.version}</version>
                      <classifier>linux-arm64</classifier>
                    </artifactItem>
                  </artifactItems>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <id>universal</id>
                <phase>package</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <delete file="${project.build.directory}/polhode-universal.jar"/>
                    <!-- Each system's own classes and shaders have names of their own, and so have Windows' libraries. -->
                    <unzip dest="${parts}/merged">
                      <fileset dir="${parts}" includes="javafx-graphics-*.jar"/>
                      <patternset includes="${merged}" excludes="api-ms-win-* ucrtbase.dll"/>
                    </unzip>
                    <zip destfile="${project.build.directory}/polhode-universal.jar" duplicate="fail">
                      <zipfileset src="${project.build.directory}/polhode.jar" excludes="${merged} *.so *.dylib org/bytedeco/ffmpeg/*-*/**"/>
                      <fileset dir="${parts}/merged"/>
                      <!-- These clash between processors, so Natives picks a folder. -->
                      <zipfileset src="${parts}/javafx-graphics-${javafx.version}-mac.jar" includes="lib*" prefix="natives/macosx-x86_64"/>
                      <zipfileset src="${parts}/javafx-graphics-${javafx.version}-mac-aarch64.jar" includes="lib*" prefix="natives/macosx-arm64"/>
                      <zipfileset src="${parts}/javafx-graphics-${javafx.version}-linux.jar" includes="lib*" prefix="natives/linux-x86_64"/>
                      <zipfileset src="${parts}/javafx-graphics-${javafx.version}-linux-aarch64.jar" includes="lib*" prefix="natives/linux-arm64"/>
                      <zipfileset src="${parts}/ffmpeg-${ffmpeg.version}-windows-x86_64.jar" includes="org/**" excludes="${unused}"/>
                      <zipfileset src="${parts}/ffmpeg-${ffmpeg.version}-macosx-x86_64.jar" includes="org/**" excludes="${unused}"/>
                      <zipfileset src="${parts}/ffmpeg-${ffmpeg.version}-macosx-arm64.jar" includes="org/**" excludes="${unused}"/>
                      <zipfileset src="${parts}/ffmpeg-${ffmpeg.version}-linux-x86_64.jar" includes="org/**" excludes="${unused}"/>
                      <zipfileset src="${parts}/ffmpeg-${ffmpeg.version}-linux-arm64.jar" includes="org/**" excludes="${unused}"/>
                    </zip>
                    <delete dir="${parts}"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- A self-contained app and its installer, in target/dist: see docs/installing.md. -->
    <profile>
      <id>installer</id>
      <properties>
        <skipTests>true</skipTests>
        <jpackage.options>--name polhode --app-version ${project.version} --vendor Polhode --description "${project.description}" --icon assets/${installer.icon} --dest target/dist --input target/dist/input --main-jar polhode.jar --java-options "${memory.options}" --runtime-image target/dist/runtime ${installer.launchers}</jpackage.options>
      </properties>
      <build>
        <defaultGoal>pre-integration-test</defaultGoal>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <!-- The first phase after the jar is complete. -->
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <fail message="Build the Mac app with Java 17 or 21: JavaFX 21 can crash there on later ones (JDK-8338478).">
                      <condition>
                        <and>
                          <os family="mac"/>
                          <javaversion atleast="22"/>
                        </and>
                      </condition>
                    </fail>
                    <delete dir="target/dist"/>
                    <copy todir="target/dist/input" file="${project.build.directory}/polhode.jar"/>
                    <copy todir="target/dist/input" file="LICENSE"/>
                    <copy todir="target/dist/input/licences">
                      <fileset dir="assets/licences"/>
                    </copy>
                    <exec executable="${java.home}/bin/jlink" failonerror="true">
                      <arg line="--output target/dist/runtime --strip-debug --no-header-files --no-man-pages --add-modules java.desktop,java.logging,java.management,jdk.charsets,jdk.unsupported"/>
                    </exec>
                    <!-- The JDK's own class archive, on which the quick start builds. -->
                    <exec executable="${project.build.directory}/dist/runtime/bin/java" failonerror="true">
                      <arg line="-Xshare:dump -Xlog:disable"/>
                    </exec>
                    <exec executable="${java.home}/bin/jpackage" failonerror="true">
                      <arg line="--type app-image ${jpackage.options}"/>
                    </exec>
                    <exec executable="${java.home}/bin/jpackage" failonerror="true">
                      <arg line="--type ${installer.type} --license-file LICENSE ${installer.options} ${jpackage.options}"/>
                    </exec>
                    <delete dir="target/dist/input"/>
                    <delete dir="target/dist/runtime"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- The window's tests alone, on a real display and on JavaFX 3D. -->
    <profile>
      <id>window</id>
      <properties>
        <groups>window</groups>
        <test.display>-Dtestfx.robot=glass -Dprism.forceGPU=true -Dpolhode.test.gpu=true</test.display>
        <!-- A display has one pointer. -->
        <test.forks>1</test.forks>
      </properties>
    </profile>
    <!-- The benchmarks: see docs/speed.md. -->
    <profile>
      <id>bench</id>
      <properties>
        <skipTests>true</skipTests>
        <bench.only>all</bench.only>
        <bench.minutes>1</bench.minutes>
      </properties>
      <build>
        <defaultGoal>package exec:exec</defaultGoal>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.polhode.bench.Benchmarks</argument>
                <argument>${bench.only}</argument>
                <argument>${bench.minutes}</argument>
              </arguments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- The manual's pictures: see docs/architecture.md. -->
    <profile>
      <id>pictures</id>
      <properties>
        <pictures.only>.*</pictures.only>
      </properties>
      <build>
        <defaultGoal>test-compile exec:exec</defaultGoal>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <arguments>
                <argument>-classpath</argument>
                <classpath/>
                <argument>org.polhode.cli.ManualPictures</argument>
                <argument>${pictures.only}</argument>
              </arguments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
