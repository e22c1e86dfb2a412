@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=50 %JAVA_OPTS% -jar "%~dp0bookembed.jar" %*
exit /b %ERRORLEVEL%
