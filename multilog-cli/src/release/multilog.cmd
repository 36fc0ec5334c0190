@echo off
rem Runs MultiLog with the Java in JAVA_HOME, or else the one on the PATH.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED %MULTILOG_JAVA_OPTS% -cp "%~dp0lib\*" org.multilog.cli.Main %*
exit /b %ERRORLEVEL%
