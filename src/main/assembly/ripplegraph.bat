@echo off
rem Runs Ripplegraph from an unpacked archive. It needs Java 17 or 21.
rem   RIPPLEGRAPH_HEAP       the most heap, such as 4g
rem   RIPPLEGRAPH_JAVA_OPTS  more options for Java
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo ripplegraph: Java is missing. Install Java 17 or 21, or set JAVA_HOME. 1>&2
  exit /b 1
)
"%JAVA%" -version 2>&1 | findstr /r /c:"version .1[789]" /c:"version .2[01]" >nul
if errorlevel 1 (
  echo ripplegraph: This Java is not supported: Neo4j 5.26 needs Java 17 or 21. 1>&2
  exit /b 1
)
set "HEAP=-XX:MaxRAMPercentage=50"
if defined RIPPLEGRAPH_HEAP set "HEAP=-Xmx%RIPPLEGRAPH_HEAP%"
set "COLLECTOR=-XX:+UseParallelGC -XX:GCTimeLimit=70 -XX:GCHeapFreeLimit=20"
if "%~1"=="serve" set "COLLECTOR=-XX:+UseG1GC"
"%JAVA%" %HEAP% %COLLECTOR% -XX:MetaspaceSize=256m %RIPPLEGRAPH_JAVA_OPTS% -jar "%~dp0ripplegraph.jar" %*
exit /b %ERRORLEVEL%
