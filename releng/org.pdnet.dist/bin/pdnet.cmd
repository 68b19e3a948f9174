@echo off
rem Starts PDNet. Needs Java 17 or later, from JAVA_HOME or PATH. PDNET_OPTS adds JVM options.
setlocal
set "PDNET_JAVA=java"
if exist "%JAVA_HOME%\bin\java.exe" (
  set "PDNET_JAVA=%JAVA_HOME%\bin\java.exe"
) else (
  where java >nul 2>nul || (
    echo pdnet: cannot find Java; install Java 17 or later, or set JAVA_HOME 1>&2
    exit /b 2
  )
)
"%PDNET_JAVA%" -XX:+UseSerialGC -Xms64m -Xmn16m -XX:MaxRAMPercentage=75 -XX:PretenureSizeThreshold=200k -XX:-UsePerfData -Xss16m %PDNET_OPTS% -cp "%~dp0..\lib\pdnet.jar" org.pdnet.cli.Main %*
exit /b %ERRORLEVEL%
