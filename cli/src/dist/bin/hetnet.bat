@echo off
rem Runs hetnet from this archive. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "HETNET_JAVA=java"
if defined JAVA_HOME set "HETNET_JAVA=%JAVA_HOME%\bin\java.exe"
"%HETNET_JAVA%" --add-modules jdk.incubator.vector -XX:MaxRAMPercentage=75 %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.hetnet.cli.Main %*
exit /b %ERRORLEVEL%
