@echo off
rem Runs Ripplegraph from an unpacked archive. It needs Java 17 or newer.
rem   RIPPLEGRAPH_HEAP       the most heap, such as 4g or 512MB
rem   RIPPLEGRAPH_JAVA_OPTS  more options for Java; JAVA_OPTS is read too
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo ripplegraph: Java is missing. Install Java 17 or newer, or set JAVA_HOME. 1>&2
  exit /b 1
)
"%JAVA%" -version 2>&1 | findstr /r /c:"version .1[789]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 (
  echo ripplegraph: This Java is not supported. Install Java 17 or newer. 1>&2
  exit /b 1
)
rem Newer ones warn of what Neo4j and the decompressors do, unless told that it is meant.
set "ALLOWED="
"%JAVA%" -version 2>&1 | findstr /r /c:"version .2[3-9]" /c:"version .[3-9][0-9]" >nul
if not errorlevel 1 set "ALLOWED=--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"

set "HEAP=-XX:MaxRAMPercentage=50"
if not defined RIPPLEGRAPH_HEAP goto heap_is_set
set "SIZE=%RIPPLEGRAPH_HEAP: =%"
set "SIZE=%SIZE:ib=%"
set "SIZE=%SIZE:b=%"
set SIZE| findstr /r /i /c:"^SIZE=[1-9][0-9]*[kmgt]$" >nul
if errorlevel 1 (
  echo ripplegraph: RIPPLEGRAPH_HEAP must be a whole size with its unit, such as 512MB or 4g. 1>&2
  exit /b 1
)
set "HEAP=-Xmx%SIZE%"
:heap_is_set

set "COLLECTOR=-XX:+UseParallelGC -XX:GCTimeLimit=70 -XX:GCHeapFreeLimit=20"
if "%~1"=="serve" set "COLLECTOR=-XX:+UseG1GC -XX:GCTimeRatio=3 -XX:MaxNewSize=256m -XX:-G1UseAdaptiveIHOP -XX:InitialRAMPercentage=6 -XX:InitiatingHeapOccupancyPercent=75"
set | findstr /r /i /c:"^[A-Z_]*JAVA_[A-Z_]*OPT[A-Z]*=.*Use[A-Z0-9]*GC" >nul
if not errorlevel 1 set "COLLECTOR="

rem Ripplegraph prints UTF-8, so the console shows that for as long as it runs.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" %HEAP% %COLLECTOR% %ALLOWED% -XX:MetaspaceSize=256m %JAVA_OPTS% %RIPPLEGRAPH_JAVA_OPTS% -jar "%~dp0ripplegraph.jar" %*
set "RESULT=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% >nul <nul
exit /b %RESULT%
