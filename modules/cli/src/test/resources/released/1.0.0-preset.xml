<?xml version="1.0" encoding="UTF-8"?><layoutproperties>
    <properties layoutClassName="org.bookembed.plugin.internal.layout.BookLayout" name="Reversed" version="0.7">
        <property class="java.lang.String" property="bookembed.order">id</property>
        <property class="java.lang.String" property="bookembed.readAs">auto</property>
        <property class="java.lang.Boolean" property="bookembed.reverse">true</property>
        <property class="java.lang.String" property="bookembed.goal">delete</property>
        <property class="java.lang.Integer" property="bookembed.pages">3</property>
        <property class="java.lang.Integer" property="bookembed.maxCrossings">0</property>
        <property class="java.lang.Boolean" property="bookembed.weighted">false</property>
        <property class="java.lang.Double" property="bookembed.timeLimit">10.0</property>
        <property class="java.lang.String" property="bookembed.shape">arcs</property>
        <property class="java.lang.Boolean" property="bookembed.color">true</property>
        <property class="java.lang.String" property="bookembed.algorithm">auto</property>
        <property class="java.lang.Integer" property="bookembed.seed">1</property>
        <property class="java.lang.Integer" property="bookembed.threads">0</property>
    </properties>
</layoutproperties>
