<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hetnet</groupId>
    <artifactId>hetnet-parent</artifactId>
    <version>0.4.0</version>
  </parent>
  <artifactId>hetnet-core</artifactId>
  <description>The hetnet library: networks, schemes, scenarios and studies.</description>

  <properties>
    <kernel.tests>BackendTest,*KernelTest,KernelsTest,SharedCasesTest,WorkedExamplesTest</kernel.tests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
      <version>8.5.18</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-core</artifactId>
      <version>1.6</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
      <version>1.6</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>${jackson.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <arg>${vector.module}</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>dev.hetnet</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
      <plugin>
        <!-- The suite runs at the CPU's width. The kernels' tests run again at 16, 8 and 4 lanes, and without the Vector API. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <hetnet.test.alwaysVector>true</hetnet.test.alwaysVector>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>16-lanes</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <!-- A narrower CPU emulates them, so this takes only the tests that are quick then. -->
              <argLine>${vector.module} -Dhetnet.test.sixteenLanes=true</argLine>
              <includes>${kernel.tests}</includes>
              <reportNameSuffix>16-lanes</reportNameSuffix>
            </configuration>
          </execution>
          <execution>
            <id>8-lanes</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${vector.module} -XX:MaxVectorSize=32</argLine>
              <includes>${kernel.tests},SparseTest</includes>
              <reportNameSuffix>8-lanes</reportNameSuffix>
            </configuration>
          </execution>
          <execution>
            <id>4-lanes</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>${vector.module} -XX:MaxVectorSize=16</argLine>
              <includes>${kernel.tests},SparseTest</includes>
              <reportNameSuffix>4-lanes</reportNameSuffix>
            </configuration>
          </execution>
          <execution>
            <id>no-vector-module</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>-Dtest.noVectorModule=true</argLine>
              <includes>${kernel.tests}</includes>
              <reportNameSuffix>no-vector-module</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
