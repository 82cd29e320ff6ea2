<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ripplegraph</groupId>
    <artifactId>ripplegraph-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>ripplegraph</artifactId>
  <description>The application: command line, store life cycle and distribution.</description>

  <properties>
    <!-- Most of these tests' time goes to planning Cypher, long enough to repay the optimizing
         compiler. Its code is kept, and no thread gets method handles of its own to compile.
         Classes are verified by the tests that start real processes. A collection that one study asks
         for would stop every test. -->
    <long.jvm>${test.jvm} -XX:+IgnoreUnrecognizedVMOptions -Xms2g -Xmx3g -Xmn1g -XX:+DisableExplicitGC -XX:+UseTransparentHugePages -XX:TieredStopAtLevel=4 -XX:MaxInlineLevel=6 -XX:FreqInlineSize=120 -XX:InlineSmallCode=1000 -XX:ReservedCodeCacheSize=1g -XX:-MethodFlushing -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote -Djava.lang.invoke.MethodHandle.CUSTOMIZE_THRESHOLD=-1</long.jvm>
  </properties>

  <dependencies>
    <!-- First, since Java cannot archive its old classes and opens every jar before it to find them. -->
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.ripplegraph</groupId>
      <artifactId>ripplegraph-procedures</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ripplegraph</groupId>
      <artifactId>ripplegraph-import</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ripplegraph</groupId>
      <artifactId>ripplegraph-web</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.neo4j</groupId>
      <artifactId>neo4j</artifactId>
      <version>${neo4j.version}</version>
    </dependency>
    <dependency>
      <groupId>org.neo4j</groupId>
      <artifactId>neo4j-record-storage-engine</artifactId>
      <version>${neo4j.version}</version>
      <!-- Neo4j brings these already. From here, their older versions would win. -->
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.neo4j.driver</groupId>
      <artifactId>neo4j-java-driver</artifactId>
      <version>5.28.15</version>
    </dependency>
    <dependency>
      <groupId>com.github.seancfoley</groupId>
      <artifactId>ipaddress</artifactId>
      <version>5.5.1</version>
    </dependency>
    <dependency>
      <groupId>org.tribuo</groupId>
      <artifactId>tribuo-classification-tree</artifactId>
      <version>4.3.2</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <!-- Only for its copy of axe.min.js, the accessibility check. -->
    <dependency>
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>selenium</artifactId>
      <version>4.10.2</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <finalName>ripplegraph</finalName>
    <sourceDirectory>main/java</sourceDirectory>
    <testSourceDirectory>test/java</testSourceDirectory>
    <resources>
      <resource>
        <directory>main/resources</directory>
      </resource>
    </resources>
    <testResources>
      <testResource>
        <directory>test/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- The launcher takes this jar's age for the build's, so it is always written, and last. -->
          <forceCreation>true</forceCreation>
          <archive>
            <manifest>
              <mainClass>org.ripplegraph.app.Main</mainClass>
              <addClasspath>true</addClasspath>
              <classpathPrefix>lib/</classpathPrefix>
              </manifest>
            <manifestEntries>
              <!-- Neo4j's page cache and importer reach into these. -->
              <Add-Opens>java.base/java.nio java.base/java.io java.base/sun.nio.ch</Add-Opens>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${long.jvm}</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Java checks a signed jar at every start, and keeps its classes out of the class archive. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <macrodef name="unsign">
                  <attribute name="from"/>
                  <sequential>
                    <local name="name"/>
                    <basename property="name" file="@{from}"/>
                    <delete file="${project.build.directory}/lib/${name}" quiet="true"/>
                    <zip destfile="${project.build.directory}/lib/${name}">
                      <zipfileset src="@{from}" excludes="META-INF/*.SF,META-INF/*.RSA,META-INF/MANIFEST.MF"/>
                    </zip>
                  </sequential>
                </macrodef>
                <unsign from="${org.eclipse.collections:eclipse-collections:jar}"/>
                <unsign from="${org.eclipse.collections:eclipse-collections-api:jar}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <skipAssembly>${quick}</skipAssembly>
              <finalName>ripplegraph-${project.version}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
              <tarLongFileMode>posix</tarLongFileMode>
              <descriptors>
                <descriptor>main/assembly/archive.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <ripplegraph.spark>${ripplegraph.spark}</ripplegraph.spark>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- All tests run after packaging, in one JVM that warms up once. -Dtest=NAME runs one before. -->
    <profile>
      <id>together</id>
      <activation>
        <property>
          <name>!test</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <skipTests>true</skipTests>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <argLine>${long.jvm}</argLine>
              <includes>
                <include>**/*Test.java</include>
                <include>**/*IT.java</include>
              </includes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>spark</id>
      <properties>
        <ripplegraph.spark>true</ripplegraph.spark>
      </properties>
      <!-- Only so that these are built before SparkIT runs them. -->
      <dependencies>
        <dependency>
          <groupId>org.ripplegraph</groupId>
          <artifactId>ripplegraph-spark</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <groupId>org.ripplegraph</groupId>
          <artifactId>ripplegraph-spark-cluster</artifactId>
          <version>${project.version}</version>
          <type>pom</type>
          <scope>test</scope>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
